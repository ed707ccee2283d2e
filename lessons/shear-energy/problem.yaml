format: 1
title: Energy in shear
description: A short, deep cantilever deflects by shearing as well as by bending.
vary:
  a: {is: 1.2, from: 0.8, to: 1.6, step: 0.2}
  P: {is: 450, from: 200, to: 600, step: 50}
energy:
  action: shear
  G: 12 GPa
  segments:
    - {length: =a, A: 0.18, load: =P}
