module Sections where
tagged = (, True)
