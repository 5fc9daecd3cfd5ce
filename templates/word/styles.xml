{# Word's styles. `size` is the text's in points, and `width` the column's in mm. #}
{% macro spacing(before=0, after=0) %}<w:spacing w:before="{{ twips(before) }}" w:after="{{ twips(after) }}"/>{% endmacro %}
{% macro indent(left=0, first=0) %}<w:ind w:left="{{ twips(left) }}" w:{{ "hanging" if first < 0 else "firstLine" }}="{{ twips(first | abs) }}"/>{% endmacro %}
{% macro aligned(to) %}<w:jc w:val="{{ to }}"/>{% endmacro %}
{% macro level(number) %}<w:outlineLvl w:val="{{ number }}"/>{% endmacro %}
{% macro sized(points) %}<w:sz w:val="{{ (2 * points) | round | int }}"/>{% endmacro %}
{% macro style(id, name, paragraph="", text="", is_ours=false) %}
<w:style w:type="paragraph"{{ ' w:customStyle="1"' if is_ours }} w:styleId="{{ id }}"><w:name w:val="{{ name }}"/><w:basedOn w:val="Normal"/><w:qFormat/>
<w:pPr>{{ paragraph }}</w:pPr><w:rPr>{{ text }}</w:rPr></w:style>
{% endmacro %}
{% macro ours(id, name, paragraph="", text="") %}{{ style(id, "Calc " ~ name, paragraph, text, true) }}{% endmacro %}
{% macro borders(sides, eighths, gap=0) %}{% for side in sides.split() %}<w:{{ side }} w:val="single" w:sz="{{ eighths }}" w:space="{{ gap }}" w:color="auto"/>{% endfor %}{% endmacro %}
{% macro padding(across, down) %}<w:tblCellMar>{% for side in ("top", "left", "bottom", "right") %}<w:{{ side }} w:w="{{ twips(loop.cycle(down, across)) }}" w:type="dxa"/>{% endfor %}</w:tblCellMar>{% endmacro %}
{% set KEEP, BOLD, ITALIC = "<w:keepNext/>", "<w:b/>", "<w:i/>" %}
{% set first_line = 0 if has_margins else 12.5 %}
{% set leader %}<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{{ twips(width) }}"/></w:tabs>{% endset %}
<w:styles {{ namespaces }}>
<w:docDefaults>
<w:rPrDefault><w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="Times New Roman" w:cs="Times New Roman"/>
{{ sized(size) }}<w:lang w:val="{{ language }}"/></w:rPr></w:rPrDefault>
<w:pPrDefault><w:pPr><w:spacing w:after="0" w:line="240" w:lineRule="auto"/></w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>
{{ style("BodyText", "Body Text", spacing(1, 1.5) ~ indent(0, first_line) ~ aligned("left" if has_margins else "both")) }}
{{ style("ListParagraph", "List Paragraph", indent(0, first_line)) }}
{{ style("Heading1", "heading 1", KEEP ~ spacing(7, 3) ~ indent(first_line) ~ level(0), BOLD ~ sized(1.17 * size)) }}
{{ style("Heading2", "heading 2", KEEP ~ spacing(6, 2) ~ indent(first_line) ~ level(1), BOLD) }}
{{ style("Heading3", "heading 3", KEEP ~ spacing(4, 1.5) ~ indent(first_line) ~ level(2), BOLD ~ ITALIC) }}
{{ style("PlainHeading", "TOC Heading", KEEP ~ spacing(0, 4) ~ aligned("center"), BOLD ~ sized(1.17 * size)) }}
{{ style("Title", "Title", spacing(0, 8) ~ aligned("center"), BOLD ~ sized(18)) }}
{{ style("Subtitle", "Subtitle", spacing(0, 8) ~ aligned("center"), sized(14)) }}
{{ style("Caption", "caption", KEEP ~ spacing(2.5, 1)) }}
{{ style("TOC1", "toc 1", leader ~ spacing(1.5)) }}
{{ style("TOC2", "toc 2", leader ~ indent(5)) }}
{{ style("Header", "header", "", sized(1)) }}
{{ style("Footer", "footer", "", sized(1)) }}
{{ ours("TitleFoot", "Title Foot", aligned("center"), sized(14)) }}
{{ ours("Step", "Step", spacing(2)) }}
{{ ours("Given", "Given", spacing(0.5) ~ indent(14, -6)) }}
{{ ours("Formula", "Formula", spacing(0.8, 0.4) ~ indent(8)) }}
{{ ours("FormulaNumber", "Formula Number", aligned("right")) }}
{{ ours("Variant", "Variant", KEEP ~ spacing(2.5), ITALIC) }}
{{ ours("Note", "Note", spacing(1.6), sized(0.88 * size)) }}
{{ ours("Verdict", "Verdict", spacing(1.2), BOLD) }}
{{ ours("AdverseVerdict", "Adverse Verdict", "<w:pBdr>" ~ borders("top left bottom right", 12, 3) ~ "</w:pBdr>" ~ spacing(2, 1), BOLD) }}
{{ ours("ChangeMark", "Change Mark") }}
{{ ours("MarginReference", "Margin Reference", spacing(2), sized(8)) }}
{{ ours("MarginResult", "Margin Result", "", BOLD) }}
{{ ours("Figure", "Figure", KEEP ~ spacing(3) ~ aligned("center")) }}
{{ ours("FigureCaption", "Figure Caption", spacing(1.5, 3) ~ aligned("center")) }}
{{ ours("TableText", "Table Text", "", sized(8.5 if has_margins else 0.83 * size)) }}
{{ ours("TableTextSmall", "Table Text Small", "", sized(7.5 if has_margins else 0.71 * size)) }}
{{ ours("TitleBlock", "Title Block", aligned("center"), sized(7)) }}
{{ ours("Gap", "Gap", "", sized(4)) }}
<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>
<w:style w:type="table" w:customStyle="1" w:styleId="Layout"><w:name w:val="Calc Layout"/><w:tblPr>{{ padding(0, 0) }}</w:tblPr></w:style>
<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>
<w:tblPr><w:tblBorders>{{ borders("top left bottom right insideH insideV", 4) }}</w:tblBorders>{{ padding(1.2, 0.6) }}</w:tblPr></w:style>
</w:styles>
