module Part where
data Part = Part
