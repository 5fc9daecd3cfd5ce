texts:
  no_relief:
    ru: "Действуют все конструктивные требования СП 63; фибра их не смягчает (п. 8.2, 8.6)."
    en: "Every detailing rule of SP 63 holds; fibre earns no relief (clauses 8.2 and 8.6)."
  unusual_dosage:
    kind: warning
    ru: "Содержание фибры {dosage} вне рекомендуемых 0,5–1,8 % (п. 8.4); большее допускается против истирания и трещин."
    en: "The fibre's {dosage} is outside the advised 0.5 to 1.8 % (clause 8.4); more is allowed against abrasion or cracking."
  coarse_aggregate:
    kind: warning
    ru: "Заполнитель {size} крупнее рекомендуемых 20 мм (п. 8.5)."
    en: "The aggregate of {size} is above the advised 20 mm (clause 8.5)."
