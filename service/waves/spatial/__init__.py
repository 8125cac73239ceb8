"""The statistics of the sea surface in space. Equation numbers are those of Romero and Melville (2011).

x points east and y north, and a wavenumber vector points where its wave goes. In the axes of the dominant
waves, axis 1 is the way that they go and axis 2 lies 90° to the left of it.
"""
