format: 1
title: Energy in a twisted shaft
description: Two torques, and two diameters.
vary:
  d: {is: 80, from: 70, to: 100, step: 10}
  T: {is: 3, from: 2, to: 5}
  S: [-1.2, -0.8, -1, -1.5]
energy:
  action: torsion
  G: 80 GPa
  segments:
    - {length: 1.2, diameter: =d mm, load: =T}
    - {length: 0.8, diameter: 50 mm, load: =S}
