format: 1
title: Energy in a stepped bar
description: The thinner length stores most of it.
vary:
  a: {is: 1.5, from: 1, to: 2.5, step: 0.5}
  thin: {is: 250, from: 200, to: 400, step: 50}
  P: {is: 50, from: 20, to: 80, step: 10}
energy:
  action: axial
  E: 200 GPa
  segments:
    - {length: =a, A: 600 mm2}
    - {length: 1, A: =thin mm2, load: =P}
