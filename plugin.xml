<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category name="Backshift" path="/community" level-id="backshift" icon="icons/backshift.png"
              description="Time series forecasting with ARIMA and exponential smoothing"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node factory-class="org.backshift.knime.nodes.AutoForecastNodeFactory"
          category-path="/community/backshift"/>
    <node factory-class="org.backshift.knime.nodes.DifferencerNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.AutoForecastNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.InverseDifferencerNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.DifferencerNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.StationarityTestNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.InverseDifferencerNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.AutocorrelationsNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.StationarityTestNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.ArimaLearnerNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.AutocorrelationsNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.ArimaPredictorNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.ArimaLearnerNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.HoltWintersNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.ArimaPredictorNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.HoltWintersNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.BacktestNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.ArimaPropertiesNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.BacktestNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.ArimaSimulatorNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.ArimaPropertiesNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.CrossCorrelationNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.ArimaSimulatorNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.TransferLearnerNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.CrossCorrelationNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.RegressionLearnerNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.TransferLearnerNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.DecompositionNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.RegressionLearnerNodeFactory"/>
    <node factory-class="org.backshift.knime.nodes.ReconcilerNodeFactory"
          category-path="/community/backshift"
          after="org.backshift.knime.nodes.DecompositionNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Forecast Model" color="#0072b2"
              objectClass="org.backshift.knime.port.ForecastModelPortObject"
              objectSerializer="org.backshift.knime.port.ForecastModelPortObject$Serializer"
              specClass="org.backshift.knime.port.ForecastModelPortSpec"
              specSerializer="org.backshift.knime.port.ForecastModelPortSpec$Serializer"/>
    <portType name="Differencing Model" color="#d55e00"
              objectClass="org.backshift.knime.port.DifferencingModelPortObject"
              objectSerializer="org.backshift.knime.port.DifferencingModelPortObject$Serializer"
              specClass="org.backshift.knime.port.DifferencingModelPortSpec"
              specSerializer="org.backshift.knime.port.DifferencingModelPortSpec$Serializer"/>
  </extension>
</plugin>
