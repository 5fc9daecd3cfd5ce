texts:
  concrete: {ru: "Фибробетон B{grade}", en: "Fibre concrete B{grade}"}
  field_of_use:
    ru: "СП 297 распространяется на статические нагрузки при температуре от −70 до +50 °C; огнестойкость он не рассматривает."
    en: "SP 297 covers static loads from −70 to +50 °C, and not fire."
