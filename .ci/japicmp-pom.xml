<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares the two jars that .ci/compatibility puts beside a copy of this file. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.superpose</groupId>
  <artifactId>compatibility</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion><file><path>${project.basedir}/released.jar</path></file></oldVersion>
          <newVersion><file><path>${project.basedir}/current.jar</path></file></newVersion>
          <parameter>
            <excludes>
              <exclude>org.superpose.internal</exclude>
              <exclude>org.superpose.testkit.internal</exclude>
            </excludes>
            <skipPomModules>false</skipPomModules>
            <ignoreMissingClasses>true</ignoreMissingClasses>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
