<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-problems</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pfsp</artifactId>
  <description>Permutation flow shops.</description>

  <properties>
    <plugin.provides>problem family: pfsp</plugin.provides>
  </properties>
</project>
