<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-plugins</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ga</artifactId>
  <description>A genetic algorithm for permutations and bits.</description>

  <properties>
    <plugin.provides>algorithm: ga</plugin.provides>
  </properties>
</project>
