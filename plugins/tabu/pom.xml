<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-plugins</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>tabu</artifactId>
  <description>Tabu search of bit strings.</description>

  <properties>
    <plugin.provides>algorithm: tabu</plugin.provides>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.superpose</groupId>
      <artifactId>constraints</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
