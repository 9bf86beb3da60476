<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-plugins</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>moves</artifactId>
  <description>Neighbours of real vectors, bit strings and permutations.</description>

  <properties>
    <plugin.provides>move: block-insertion ejection-chain flip flip-or-exchange gaussian-step insertion inversion swap three-block-swap two-block-swap uniform-step</plugin.provides>
  </properties>
</project>
