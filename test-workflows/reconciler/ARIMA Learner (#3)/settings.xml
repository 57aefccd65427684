<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="series">
            <config key="value">
                <entry key="array-size" type="xint" value="0"/>
            </config>
            <config key="axis">
                <entry key="time" type="xstring" value="auto"/>
                <config key="group">
                    <entry key="array-size" type="xint" value="1"/>
                    <entry key="0" type="xstring" value="Seat"/>
                </config>
                <entry key="period" type="xint" value="0"/>
                <entry key="duplicates" type="xstring" value="FAIL"/>
                <config key="times">
                    <entry key="aggregate" type="xstring" value="NONE"/>
                    <entry key="step" type="xstring" value="auto"/>
                    <entry key="timeFormat" type="xstring" value="auto"/>
                    <entry key="timeOfDay" type="xstring" value="auto"/>
                    <entry key="emptySteps" type="xstring" value="MISSING"/>
                    <entry key="partialSteps" type="xstring" value="DROP"/>
                    <entry key="missingTimes" type="xstring" value="FAIL"/>
                </config>
            </config>
        </config>
        <config key="order">
            <entry key="p" type="xstring" value="1"/>
            <entry key="d" type="xstring" value="1"/>
            <entry key="q" type="xstring" value="0"/>
        </config>
        <config key="seasonal">
            <entry key="p" type="xstring" value="0"/>
            <entry key="d" type="xstring" value="1"/>
            <entry key="q" type="xstring" value="0"/>
        </config>
        <entry key="constant" type="xstring" value="AUTO"/>
        <config key="scale">
            <entry key="transform" type="xstring" value="NONE"/>
            <entry key="lambda" type="xstring" value="auto"/>
        </config>
        <config key="regression">
            <config key="regressors">
                <entry key="array-size" type="xint" value="0"/>
            </config>
            <entry key="regressorLags" type="xstring" value="0"/>
            <entry key="linearTrend" type="xboolean" value="false"/>
            <entry key="trendDegree" type="xint" value="0"/>
            <entry key="seasonalDummies" type="xboolean" value="false"/>
            <entry key="products" type="xstring" value=""/>
            <entry key="fourier" type="xstring" value=""/>
        </config>
        <config key="calendar">
            <entry key="holidays" type="xstring" value=""/>
        </config>
        <config key="automatic">
            <entry key="search" type="xstring" value="STEPWISE"/>
            <entry key="maxTerms" type="xint" value="5"/>
            <entry key="criterion" type="xstring" value="AICC"/>
            <entry key="test" type="xstring" value="KPSS"/>
            <entry key="maxP" type="xint" value="5"/>
            <entry key="maxD" type="xint" value="2"/>
            <entry key="maxQ" type="xint" value="5"/>
            <entry key="maxSeasonalP" type="xint" value="2"/>
            <entry key="maxSeasonalD" type="xint" value="1"/>
            <entry key="maxSeasonalQ" type="xint" value="2"/>
        </config>
        <config key="estimation">
            <entry key="method" type="xstring" value="ML"/>
            <entry key="fixed" type="xstring" value=""/>
            <entry key="maSign" type="xstring" value="MINUS"/>
        </config>
        <config key="execution">
            <entry key="viewSeries" type="xstring" value=""/>
            <entry key="threads" type="xint" value="0"/>
        </config>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.backshift.knime.nodes.ArimaLearnerNodeFactory"/>
    <entry key="node-name" type="xstring" value="ARIMA Learner"/>
    <entry key="node-bundle-name" type="xstring" value="Backshift"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.backshift"/>
    <entry key="node-bundle-vendor" type="xstring" value="Backshift"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="in-data"/>
        <config key="in-events"/>
        <config key="out-model"/>
        <config key="out-coefficients"/>
        <config key="out-summary"/>
        <config key="out-fitted"/>
        <config key="out-candidates"/>
    </config>
    <entry key="name" type="xstring" value="ARIMA Learner"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_5">
            <entry key="index" type="xint" value="5"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
