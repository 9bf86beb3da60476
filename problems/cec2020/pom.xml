<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-problems</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>cec2020</artifactId>
  <description>The CEC2020 bound-constrained suite.</description>

  <properties>
    <plugin.dependencies>functions</plugin.dependencies>
    <plugin.provides>problem family: cec2020</plugin.provides>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.superpose</groupId>
      <artifactId>functions</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
