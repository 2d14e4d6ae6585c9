module Front where
import Core
widths = [width]
