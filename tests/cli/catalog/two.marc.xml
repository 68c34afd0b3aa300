<?xml version="1.0" encoding="UTF-8"?>
<reply xmlns:m="http://www.loc.gov/MARC21/slim">
<record><position>1</position><m:record>
<m:controlfield tag="001">13</m:controlfield>
<m:datafield tag="024"><m:subfield code="a">10.1145/365230.365257</m:subfield></m:datafield>
<m:datafield tag="100"><m:subfield code="a">Landin, Peter J.</m:subfield></m:datafield>
<m:datafield tag="245"><m:subfield code="a">The next 700 programming languages /</m:subfield><m:subfield code="c">by Landin.</m:subfield></m:datafield>
<m:datafield tag="260"><m:subfield code="c">c1966.</m:subfield></m:datafield>
<m:datafield tag="773"><m:subfield code="t">Communications of the ACM.</m:subfield></m:datafield>
</m:record></record>
<record><position>1</position><m:record>
<m:controlfield tag="001">14</m:controlfield>
<m:datafield tag="024"><m:subfield code="a">10.1145/355592.365646</m:subfield></m:datafield>
<m:datafield tag="100"><m:subfield code="a">Böhm, Corrado.</m:subfield></m:datafield>
<m:datafield tag="700"><m:subfield code="a">Jacopini, Giuseppe.</m:subfield></m:datafield>
<m:datafield tag="245"><m:subfield code="a">Flow diagrams, Turing machines and languages with only two formation rules /</m:subfield><m:subfield code="c">by Böhm.</m:subfield></m:datafield>
<m:datafield tag="260"><m:subfield code="c">c1966.</m:subfield></m:datafield>
<m:datafield tag="773"><m:subfield code="t">Communications of the ACM.</m:subfield></m:datafield>
</m:record></record>
</reply>
