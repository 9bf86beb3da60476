<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-problems</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>sukp</artifactId>
  <description>Set-union knapsacks.</description>

  <properties>
    <plugin.provides>problem family: sukp</plugin.provides>
  </properties>
</project>
