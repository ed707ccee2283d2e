format: 1
title: Energy in a twisted shaft
description: Two torques, and two diameters.
energy:
  action: torsion
  G: 80 GPa
  segments:
    - {length: 1.2, diameter: 80 mm, load: 3}
    - {length: 0.8, diameter: 50 mm, load: -1.2}
