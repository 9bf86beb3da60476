<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-plugins</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>cmaes</artifactId>
  <description>CMA-ES with restarts, and a coordinate search.</description>

  <properties>
    <plugin.provides>algorithm: cmaes coordinate-search</plugin.provides>
  </properties>
</project>
