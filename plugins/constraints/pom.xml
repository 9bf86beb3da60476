<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-plugins</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>constraints</artifactId>
  <description>The six constraint handlers of WSA part 2.</description>

  <properties>
    <plugin.provides>constraint handler: adaptive deb dynamic itch morales-quezada static</plugin.provides>
  </properties>
</project>
