<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-problems</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>formula</artifactId>
  <description>Problems written as formulas in a YAML file.</description>

  <properties>
    <plugin.provides>problem family: formula</plugin.provides>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.superpose</groupId>
      <artifactId>de</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.superpose</groupId>
      <artifactId>constraints</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
