<row><c><v>1</v></c><c s='0'><v>2</v></c></row><row><c><v>3</v></c><c t='s'><v>0</v></c></row>
<R><Relationship Id='s' Type='a/sharedStrings' Target='strings.xml'/><Relationship Id='f' Type='a/styles' Target='styles.xml'/><Relationship Id='0' Target='/xl/sheets/0.xml'/></R>

<sst><si><t>5</t><rPh><t>a</t></rPh></si></sst>
<s><numFmt numFmtId='9' formatCode='"a"[b]d'/><cellXfs><xf numFmtId='1'/></cellXfs></s>
<w><sheet name='a' id='0' state='hidden'/><sheet name='b' id='0'/></w>
