format: 1
title: What the floor weighs
description: From thicknesses and densities to a line load on one beam.
vary:
  b: {is: 3, from: 2, to: 4, step: 0.5}
  t: {is: 150, from: 100, to: 200, step: 25}
  h: {is: 2.5, from: 2, to: 3, step: 0.5}
dead-load:
  width: =b
  layers:
    - {name: tiling, pressure: 0.6}
    - {name: slab, thickness: =t mm, density: 24}
    - {name: ceiling, pressure: 0.3}
  solids:
    - {name: wall, height: =h, thickness: 0.2, density: 18}
