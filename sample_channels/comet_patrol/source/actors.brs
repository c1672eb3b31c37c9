' Everything that flies. An actor keeps its centre in fractions of a pixel, and moves a sprite.

' Member flags: what a sprite is. An actor's collidable flags say which of these it can hit.
function Kinds() as Object
    return { none: 0, ship: 1, comet: 2, gem: 4 }
end function

function NewActor(compositor as Object, frames as Object, x as Float, y as Float, z as Integer) as Object
    actor = {
        sprite: compositor.NewAnimatedSprite(0, 0, frames, z)
        x: x
        y: y
        speedX: 0.0
        speedY: 0.0
        halfWidth: frames[0].GetWidth() \ 2
        halfHeight: frames[0].GetHeight() \ 2
        age: 0
        alive: true

        Move: sub()
            m.x += m.speedX
            m.y += m.speedY
            m.age++
            m.sprite.MoveTo(Int(m.x) - m.halfWidth, Int(m.y) - m.halfHeight)
        end sub

        Describe: sub(data as Object, member as Integer, collidable as Integer)
            m.sprite.SetData(data)
            m.sprite.SetMemberFlags(member)
            m.sprite.SetCollidableFlags(collidable)
        end sub

        Remove: sub()
            m.alive = false
            m.sprite.SetMemberFlags(0)
            m.sprite.Remove()
        end sub
    }
    actor.Move()
    return actor
end function

function Survivors(actors as Object) as Object
    alive = []
    for each actor in actors
        if actor.alive then alive.Push(actor)
    end for
    return alive
end function

function Clamp(value as Float, lowest as Float, highest as Float) as Float
    if value < lowest then return lowest
    if value > highest then return highest
    return value
end function
