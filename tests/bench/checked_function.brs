' The benchmark of `check` compiles thousands of numbered copies of this.
function Advance(actors as object, seconds as float, gravity = 9.8) as object
    tally = {moved: 0, landed: [], label: "step " + Str(seconds)}
    for each actor in actors
        if actor.asleep or actor.health <= 0 then continue for
        actor.speed.y += gravity * seconds
        actor.x = actor.x + actor.speed.x * seconds
        if actor.y > 720 and actor.speed.y > 0
            tally.landed.Push({name: UCase(actor.name), at: [actor.x, actor.y]})
        else if actor.x < 0 or actor.x >= 1280
            actor.speed.x = -actor.speed.x
        else
            actor.sprite.MoveTo(Int(actor.x), Int(actor.y))
            tally.moved++
        end if
    end for
    while tally.landed.Count() > 8 : tally.landed.Shift() : end while
    return tally
end function

