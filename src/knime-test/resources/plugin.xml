<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="run" point="org.eclipse.core.runtime.applications">
    <application><run class="org.backshift.knime.tests.app.RunTests"/></application>
  </extension>
  <extension id="generate" point="org.eclipse.core.runtime.applications">
    <application><run class="org.backshift.knime.tests.app.Generate"/></application>
  </extension>
  <extension id="time" point="org.eclipse.core.runtime.applications">
    <application><run class="org.backshift.knime.tests.app.TimeNode"/></application>
  </extension>
  <extension id="portviews" point="org.eclipse.core.runtime.applications">
    <application><run class="org.backshift.knime.tests.app.ListPortViews"/></application>
  </extension>
</plugin>
