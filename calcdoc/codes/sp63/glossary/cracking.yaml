texts:
  flange_stretched: {ru: "полка растянута", en: "a flange is stretched"}
  elastic_modulus_kept:
    kind: choice
    ru: "При растянутой полке неупругие деформации бетона не учтены: $W_pl$ = $W_red$."
    en: "With a stretched flange the concrete's inelastic strain is not counted: $W_pl$ = $W_red$."
