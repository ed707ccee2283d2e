format: 1
title: From slab to column
description: Every part of a floor sends its load to the nearest support.
vary:
  p: {is: 5, from: 3, to: 8, step: 0.5}
  L: {is: 8, from: 5, to: 10}
  s: {is: 3, from: 2, to: 6, step: 0.5}
tributary-load: {pressure: =p, span: =L, spacing: =s, panels: 2}
