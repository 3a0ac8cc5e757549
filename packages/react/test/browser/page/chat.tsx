import { ContainerProvider, ScopeProvider } from '@ioc/react';
import { Suspense, useState } from 'react';
import { Room } from './room.tsx';
import { app, RoomName } from './services.ts';

export function Chat() {
  const [room, setRoom] = useState('');
  return (
    <ContainerProvider container={app}>
      <h1>Chat</h1>
      <select value={room} onChange={(event) => setRoom(event.target.value)}>
        <option value="">No room</option>
        <option>red</option>
        <option>blue</option>
      </select>
      <Suspense fallback={<p>Joining</p>}>
        {room && (
          <ScopeProvider key={room} setUp={(scope) => scope.instance(RoomName, room)}>
            <Room />
          </ScopeProvider>
        )}
      </Suspense>
    </ContainerProvider>
  );
}
