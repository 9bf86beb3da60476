<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-problems</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rcpsp</artifactId>
  <description>Resource-constrained project scheduling.</description>

  <properties>
    <plugin.provides>problem family: rcpsp</plugin.provides>
  </properties>
</project>
