texts:
  short_term: {ru: "СП 63, п. 6.1.12, непродолжительное действие", en: "SP 63, clause 6.1.12, short-term load"}
  long_term: {ru: "СП 63, п. 6.1.12, продолжительное действие", en: "SP 63, clause 6.1.12, long-term load"}
  plain: {ru: "СП 63, п. 6.1.12, бетон без арматуры", en: "SP 63, clause 6.1.12, plain concrete"}
  reinforced: {ru: "СП 63, п. 6.1.12, железобетон", en: "SP 63, clause 6.1.12, reinforced concrete"}
  cast_upright:
    ru: "по умолчанию для монолитной колонны или стены"
    en: "by default for a column or a wall that is cast in place"
  casting_not_examined:
    ru: "прочность при бетонировании в вертикальном положении: принято $γ_b3$ = 1[[; задайте «concrete.gamma_b3»]]"
    en: "strength if it is cast upright: $γ_b3$ is taken as 1[[; state “concrete.gamma_b3”]]"
  dense: {ru: "СП 63, п. 6.1.12, бетон не ячеистый", en: "SP 63, clause 6.1.12, not cellular"}
  by_moisture: {ru: "СП 63, п. 6.1.12, при влажности {moisture}", en: "SP 63, clause 6.1.12, at a moisture of {moisture}"}
  cell: {ru: "{table}: {value}", en: "{table}: {value}"}
  times: {ru: "{source} × {factor} ({reason})", en: "{source} × {factor} ({reason})"}
  fine_sand: {ru: "мелкий песок", en: "fine sand"}
  porous: {ru: "поризованный бетон", en: "porous concrete"}
  self_stressing: {ru: "напрягающий бетон", en: "self-stressing concrete"}
  heat_cured: {ru: "тепловая обработка", en: "heat curing"}
  not_autoclaved: {ru: "неавтоклавное твердение", en: "not autoclaved"}
  between_densities:
    ru: "{table}, интерполяция между {low} при {lighter} и {high} при {heavier}"
    en: "{table}, interpolated between {low} at {lighter} and {high} at {heavier}"
  not_tabulated:
    ru: "для этого бетона нет табличного значения «{key}»; задайте ключ «concrete.{key}»"
    en: "there is no tabulated “{key}” for this concrete; state “concrete.{key}”"
  by_humidity: {ru: "табл. {number}, при влажности воздуха {humidity}", en: "table {number}, at a humidity of {humidity}"}
  by_default_humidity:
    ru: "табл. {number}, при влажности воздуха {humidity} (по умолчанию)"
    en: "table {number}, at a humidity of {humidity} (default)"
  for_density:
    ru: "{source} × {factor} (лёгкий бетон D{density})"
    en: "{source} × {factor} (lightweight concrete, D{density})"
  as_heavy:
    ru: "принято как для тяжёлого бетона: для этого бетона СП 63 значения не даёт"
    en: "taken as for heavy concrete: SP 63 gives no value for this concrete"
