module User where
import Broken
twice = signed . signed
quiet = unsigned
wrong = not fine
