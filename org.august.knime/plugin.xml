<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="august" path="/community" name="AUGUST" locked="false"
              description="Do two samples differ, and how?" icon="org/august/knime/twosample/icon.png"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/august"
          factory-class="org.august.knime.twosample.TwoSampleNodeFactory"/>
    <node category-path="/community/august"
          factory-class="org.august.knime.plot.PlotNodeFactory"
          after="org.august.knime.twosample.TwoSampleNodeFactory"/>
    <node category-path="/community/august"
          factory-class="org.august.knime.multivariate.MultivariateNodeFactory"
          after="org.august.knime.plot.PlotNodeFactory"/>
    <node category-path="/community/august"
          factory-class="org.august.knime.power.PowerNodeFactory"
          after="org.august.knime.multivariate.MultivariateNodeFactory"/>
  </extension>
  <extension point="org.knime.core.PortType">
    <portType name="AUGUST Result" color="#0072B2" hidden="false"
              objectClass="org.august.knime.port.ResultPortObject"
              objectSerializer="org.august.knime.port.ResultPortObject$Serializer"
              specClass="org.august.knime.port.ResultPortObjectSpec"
              specSerializer="org.august.knime.port.ResultPortObjectSpec$Serializer"/>
  </extension>
</plugin>
