# What `calcdoc codes CHECK` shows: an element that passes each check. The values are made up.
self_weight:
  checks: [self_weight]
  self_weight:
    layers:
    - {g: 0.25 kPa}
    - {density: 1.2 kN/m3, t: 150 mm}
imposed:
  checks: [imposed]
  annex: ua
  imposed: {category: H, floors: 1}
snow:
  checks: [snow]
  snow: {s_k: 1.4 kPa, pitch: 6 deg, altitude: 180 m, situation: persistent}
wind:
  checks: [wind]
  wind: {q_p: 0.62 kPa, c_pe: 0.75, c_pi: -0.3}
execution:
  checks: [execution]
  annex: ua
  execution: {g_deck: 0.2 kPa, t_concrete: 100 mm, h_slab: 130 mm, spacing: 3 m, g_beam: 0.4 kN/m}
ties:
  checks: [ties]
  annex: ua
  ties:
    kind: vertical
    reactions: [200 kN, 240 kN]
key_element:
  checks: [key_element]
  annex: ua
  key_element: {width: 0.6 m, length: 3.6 m}
