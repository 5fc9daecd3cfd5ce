calcdoc: 1

document:
  title: Расчёт балки
  designation: 0000-КР.РР
  language: ru                     # ru or en

gamma_n: 1.0                       # reliability factor for responsibility

elements:
  - id: Б1
    title: Балка перекрытия
    code: sp63
    edition: 2018
    concrete: B25
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar:
      bottom: {bars: 4d25 A500, a: 50 mm}            # a: from the face to the bars' centroid
    stirrups: {bars: 2d10 A240, spacing: 150 mm}     # 2 legs
    loads:
      - {name: C1, state: uls, duration: long, My: 300 kN*m, Qz: 200 kN}
