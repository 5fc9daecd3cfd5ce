texts:
  fibre_takes_tension:
    ru: "Растянутый фибробетон работает по диаграмме п. 5.2.9. Предельный момент – наибольший на пути нагружения при той же $N$; показано первое на этом пути состояние, воспринимающее нагрузку."
    en: "Stretched fibre concrete follows the diagram of clause 5.2.9. The limit moment is the highest on the loading path at the same $N$; the state shown is the first on that path to carry the load."
  must_stay_uncracked:
    kind: choice
    ru: "Трещины не допускаются, поэтому предельные деформации растяжения приняты по п. 6.2.8."
    en: "Cracks are not allowed, so the tensile strain limits are those of clause 6.2.8."
  tension_diagram: {ru: "Диаграмма фибробетона при растяжении", en: "Diagram of the fibre concrete in tension"}
  at_strain_limit: {ru: "наибольшая до достижения предельных деформаций", en: "the greatest before a strain limit is reached"}
  at_strain_limit_same_n: {ru: "наибольший при той же $N$ до достижения предельных деформаций", en: "the highest at the same $N$ before a strain limit is reached"}
