format: 1
title: Energy in shear
description: A short, deep cantilever deflects by shearing as well as by bending.
energy:
  action: shear
  G: 12 GPa
  segments:
    - {length: 1.2, A: 0.18, load: 450}
