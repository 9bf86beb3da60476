<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-plugins</artifactId>
    <version>1.0.0</version>
    <relativePath>../plugins</relativePath>
  </parent>

  <artifactId>superpose-problems</artifactId>
  <packaging>pom</packaging>
  <description>The problem families, one plugin each.</description>

  <modules>
    <module>functions</module>
    <module>cec2020</module>
    <module>cec2005</module>
    <module>cec2013</module>
    <module>ali</module>
    <module>qin</module>
    <module>karaboga</module>
    <module>engineering</module>
    <module>pfsp</module>
    <module>uflp</module>
    <module>kp</module>
    <module>sukp</module>
    <module>rcpsp</module>
    <module>formula</module>
    <module>exec</module>
  </modules>
</project>
