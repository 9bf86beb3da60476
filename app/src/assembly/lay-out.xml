<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the distribution in app/target/superpose. app/pom.xml runs this, and hands it Maven's class paths. -->
<project default="distribution">
  <property name="root" location="${basedir}/.."/>
  <property name="artifacts" location="${distribution}/repository/org/superpose"/>

  <target name="distribution" depends="program, plugins, repository"/>

  <target name="program">
    <!-- New files rather than overwritten ones, so that a running solve keeps its jars. -->
    <delete dir="${distribution}"/>
    <copy todir="${distribution}">
      <fileset dir="src/main/dist"/>
      <fileset dir="${root}" includes="LICENSE, README.md, docs/**, examples/**" excludes="**/target/**, **/__pycache__/**"/>
    </copy>
    <chmod file="${distribution}/bin/superpose" perm="755"/>
    <copy file="${project.build.directory}/${project.artifactId}-${project.version}.jar" tofile="${distribution}/lib/superpose.jar"/>
    <copy todir="${distribution}/lib" flatten="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
      </restrict>
    </copy>
  </target>

  <target name="plugins">
    <copy todir="${distribution}/plugins">
      <difference>
        <path refid="maven.compile.classpath"/>
        <path refid="maven.runtime.classpath"/>
      </difference>
      <regexpmapper from="/(?:plugins|problems|superpose)/(?!superpose-)([^/]+)/[^/]+/\1-[^/]+\.jar$" to="\1.jar" handledirsep="true"/>
    </copy>
    <pathconvert property="bundled" pathsep="&#10;">
      <sort>
        <fileset dir="${distribution}/plugins"/>
      </sort>
      <flattenmapper/>
    </pathconvert>
    <echo file="${distribution}/plugins/bundled.txt" message="${bundled}&#10;"/>
  </target>

  <!-- What "mvn install" would write, but for the command line itself and the Spark backend, which is built apart. -->
  <target name="repository">
    <copy todir="${artifacts}">
      <fileset dir="${root}" includes="pom.xml, plugins/pom.xml, problems/pom.xml, core/*/pom.xml, app/release/*/pom.xml"/>
      <firstmatchmapper>
        <globmapper from="pom.xml*" to="superpose-parent/${project.version}/superpose-parent-${project.version}.pom"/>
        <regexpmapper from="([^/]+)/pom\.xml$" to="superpose-\1/${project.version}/superpose-\1-${project.version}.pom" handledirsep="true"/>
      </firstmatchmapper>
    </copy>
    <copy todir="${artifacts}">
      <fileset dir="${root}" includes="plugins/*/pom.xml, problems/*/pom.xml" excludes="plugins/spark/**"/>
      <regexpmapper from="([^/]+)/pom\.xml$" to="\1/${project.version}/\1-${project.version}.pom" handledirsep="true"/>
    </copy>
    <copy todir="${artifacts}">
      <fileset dir="${root}" excludes="plugins/spark/**">
        <include name="core/*/target/*.jar"/>
        <include name="plugins/*/target/*.jar"/>
        <include name="problems/*/target/*.jar"/>
        <include name="app/release/*/target/*.jar"/>
        <!-- A quick build makes none of these, so any that are there are stale. -->
        <exclude name="**/*-sources.jar" if="quick"/>
        <exclude name="**/*-javadoc.jar" if="quick"/>
      </fileset>
      <regexpmapper from="/([^/]+)-${project.version}((?:-sources|-javadoc)?\.jar)$" to="\1/${project.version}/\1-${project.version}\2" handledirsep="true"/>
    </copy>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${artifacts}"/>
    </checksum>
  </target>
</project>
