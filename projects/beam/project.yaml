# A floor beam of 6 m span, checked at mid-span and at its support. The forces and names are made up for the example.
calcdoc: 1

document:
  title: Расчёт ригеля перекрытия по оси 2
  designation: 2026-14-КР.РР
  language: ru
  organization: Проектная организация (пример)
  object: Учебный пример. Административное здание с монолитным каркасом
  structure_class: КС-2
  scope: Проверена прочность ригеля в пролёте и у опоры. Трещиностойкость, прогибы и огнестойкость в этот расчёт не входят.
  stage: П
  date: 2026-12-25
  people: {author: Фамилия, checker: Фамилия, controller: Фамилия, chief: Фамилия}

gamma_n: 1.0

chapters: [loads.md]

defaults:
  code: sp63
  edition: 2018
  concrete: {class: B25, kind: heavy}
  section: {shape: tee, b: 300 mm, h: 600 mm, bf_top: 1500 mm, hf_top: 120 mm}
  member: {length: 6 m}
  bending: {flange: cantilever}

elements:
  - id: Б1-П
    title: Ригель в пролёте
    rebar:
      bottom: {bars: 3d25 A500, a: 50 mm}
    loads:
      - {name: C1, state: uls, duration: short, My: 305 kN*m}
      - {name: C2, state: uls, duration: long, My: 262 kN*m}

  - id: Б1-О
    title: Ригель у опоры
    notes: Усилия взяты по грани колонны. Полка растянута и в расчёте прочности не участвует.
    rebar:
      top: {bars: 4d25 A500, a: 55 mm}
      bottom: {bars: 2d25 A500, a: 50 mm}
    stirrups: {bars: 2d10 A400, spacing: 150 mm}
    shear: {method: general, q: 55 kN/m}
    loads:
      - {name: C1, state: uls, duration: short, My: -340 kN*m, Qz: 330 kN}
      - {name: C2, state: uls, duration: long, My: -295 kN*m, Qz: 285 kN}

  - id: Б1-Л
    title: Лапка для временного опирания опалубки
    code: custom
    given:
      F: {value: 18 kN, text: Нагрузка на лапку}
      e: {value: 60 mm, text: Вылет нагрузки}
      b: {value: 150 mm, text: Ширина пластины}
      t: {value: 16 mm, text: Толщина пластины}
      Ry: {value: 240 MPa, text: Расчётное сопротивление стали}
    steps:
      - {formula: M = F*e, unit: kN*m, text: Изгибающий момент в заделке}
      - {formula: W = b*t^2/6, text: Момент сопротивления}
      - {formula: sigma = M/W, text: Нормальное напряжение}
    require:
      strength: {condition: sigma <= Ry, text: Прочность пластины при изгибе}
