calcdoc: 1

document:
  title: Расчёт оболочки градирни
  designation: 0000-КЖ.РР
  language: ru                     # ru or en

gamma_n: 1.0                       # reliability factor for responsibility

elements:
  - id: К1
    title: Оболочка, кольцевое направление
    code: sp340
    tower_type: natural_draft
    site: {t5: -28 degC, seismicity: 6, class: KS-2, water: fresh, coastal: false}
    exposure: [XC4, XF3]
    concrete: {class: B30, frost: F1-500, water: W8, wc: 0.40, chlorides: 0.2 %}
    part: shell
    direction: hoop
    half: lower
    rho_R: 0.3 %
    section: {shape: rectangle, b: 1 m, h: 180 mm}
    rebar:
      bottom: {bars: d12@150 A500, a: 46 mm}
      top: {bars: d12@150 A500, a: 46 mm}
    cover: {wet: [top]}
    loads:                         # load cases, which calcdoc combines
      - {name: Вес, action: D, N: 70 kN}
      - {name: Ветер, action: W, N: 17 kN, My: -4 kN*m}
      - {name: Зима, action: T, My: 18 kN*m}
