<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.superpose</groupId>
    <artifactId>superpose-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>superpose-plugins</artifactId>
  <packaging>pom</packaging>
  <description>What makes a module a PF4J plugin. Its artifact id is its plugin id.</description>

  <modules>
    <module>moves</module>
    <module>constraints</module>
    <module>ssbma</module>
    <module>wsar</module>
    <module>wsa</module>
    <module>aaa</module>
    <module>ia</module>
    <module>de</module>
    <module>cmaes</module>
    <module>pso</module>
    <module>abc</module>
    <module>sqp</module>
    <module>iterated-greedy</module>
    <module>tabu</module>
    <module>ga</module>
    <module>annealing</module>
    <module>auto</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.superpose</groupId>
      <artifactId>superpose-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.superpose</groupId>
      <artifactId>superpose-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Plugin-Id>${project.artifactId}</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <Plugin-Description>${project.description}</Plugin-Description>
              <Plugin-Requires>${plugin.requires}</Plugin-Requires>
              <Plugin-Dependencies>${plugin.dependencies}</Plugin-Dependencies>
              <Plugin-Provides>${plugin.provides}</Plugin-Provides>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
