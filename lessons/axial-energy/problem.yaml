format: 1
title: Energy in a stepped bar
description: The thinner length stores most of it.
energy:
  action: axial
  E: 200 GPa
  segments:
    - {length: 1.5, A: 600 mm2}
    - {length: 1, A: 250 mm2, load: 50}
