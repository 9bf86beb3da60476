<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-plugins</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>annealing</artifactId>
  <description>Simulated annealing that sets its own temperature and chooses its moves.</description>

  <properties>
    <plugin.provides>algorithm: annealing</plugin.provides>
  </properties>
</project>
