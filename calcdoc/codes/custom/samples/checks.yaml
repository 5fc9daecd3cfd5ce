# What `calcdoc codes CHECK` shows: an element that passes each check. The values are made up.
calculation:
  given: {M: 45 kN*m, W: 557 cm3, f: 240 MPa}
  steps: [sigma = M/W]
  require: {strength: sigma <= f}
