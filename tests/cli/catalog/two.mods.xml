<?xml version="1.0" encoding="UTF-8"?>
<modsCollection xmlns="http://www.loc.gov/mods/v3">
<mods ID="13">
<titleInfo type="abbreviated"><title>Short</title></titleInfo>
<titleInfo><nonSort>The</nonSort><title>next 700 programming languages</title></titleInfo>
<name><namePart type="given">Peter J.</namePart><namePart type="family">Landin</namePart></name>
<relatedItem type="host"><titleInfo><title>Communications of the ACM</title></titleInfo>
<part><date>1966</date></part></relatedItem>
<identifier type="doi">10.1145/365230.365257</identifier>
</mods>
<mods ID="14">
<titleInfo type="abbreviated"><title>Short</title></titleInfo>
<titleInfo><title>Flow diagrams, Turing machines and languages with only two formation rules</title></titleInfo>
<name><namePart type="given">Corrado</namePart><namePart type="family">Böhm</namePart></name>
<name><namePart type="given">Giuseppe</namePart><namePart type="family">Jacopini</namePart></name>
<relatedItem type="host"><titleInfo><title>Communications of the ACM</title></titleInfo>
<part><date>1966</date></part></relatedItem>
<identifier type="doi">10.1145/355592.365646</identifier>
</mods>
</modsCollection>
