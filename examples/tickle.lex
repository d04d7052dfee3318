format 1
Ann is a name like Mary
tickle is a verb like kiss
