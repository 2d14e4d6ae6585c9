{-# LANGUAGE RoleAnnotations #-}
type role Box phantom
data Box a = Box a

type role Applied representational representational
data Applied f a = Applied (f a)
