symbols:
  phi_n0: {form: "φ_n,0", ru: "Коэффициент продольной силы по СП 63", en: "Factor for the axial force by SP 63"}

texts:
  factor_only_lowers:
    kind: choice
    ru: "Нормы не учитывают продольную силу при срезе. Принят коэффициент СП 63 с прочностью нагретого бетона, но не больше 1."
    en: "The standard has no factor for an axial force in shear. That of SP 63 is taken with the heated strengths, but never above 1."
