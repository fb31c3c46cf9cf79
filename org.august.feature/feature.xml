<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.august.feature" label="AUGUST Two-Sample Test" version="1.1.0.qualifier" provider-name="AUGUST for KNIME">
  <description>
    Nodes that ask whether two samples differ, and how: the AUGUST two-sample test of Brown and Zhang for one or many
    columns, its multivariate form, a figure of where the samples differ, and a power analysis.
  </description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Licensed under the Apache License, Version 2.0 (the "License"); you may not use this software except in compliance
    with the License. You may obtain a copy of the License at https://www.apache.org/licenses/LICENSE-2.0

    Unless required by applicable law or agreed to in writing, software distributed under the License is distributed on
    an "AS IS" BASIS, WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or implied. See the License for the
    specific language governing permissions and limitations under the License.

    The file NOTICE, in the update site and in each bundle, names the embedded libraries and their licences.
  </license>
  <requires>
    <import feature="org.knime.features.core" version="5.8.0" match="compatible"/>
    <import feature="org.knime.features.core.ui" version="5.8.0" match="compatible"/>
  </requires>
  <plugin id="org.august.core" version="0.0.0"/>
  <plugin id="org.august.plot" version="0.0.0"/>
  <plugin id="org.august.knime" version="0.0.0"/>
</feature>
