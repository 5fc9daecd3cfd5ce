texts:
  counted_area: {ru: "{count}·π·{diameter}²/4", en: "{count}·π·{diameter}²/4"}
  spaced_area: {ru: "({width}/{pitch})·π·{diameter}²/4", en: "({width}/{pitch})·π·{diameter}²/4"}
  plus: {ru: "{first} + {second}", en: "{first} + {second}"}
  unusual_diameter:
    kind: warning
    ru: "{bars}: табл. 6.13 даёт для класса {grade} диаметры от {least} до {most} мм. Сопротивления приняты по классу."
    en: "{bars}: table 6.13 lists class {grade} in diameters from {least} to {most} mm. The class's strengths are used."
  single_source:
    kind: doubtful
    ru: "Сопротивления класса {grade} в редакции 2018 года взяты из одного неофициального источника; сверьте их с текстом норм."
    en: "The 2018 strengths of class {grade} rest on one unofficial source; compare them with the standard."
