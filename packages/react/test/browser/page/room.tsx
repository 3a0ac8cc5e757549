import { useService } from '@ioc/react';
import { useEffect } from 'react';
import { Connection, Topic } from './services.ts';

export function Room() {
  const connection = useService(Connection);
  const topic = useService(Topic);
  useEffect(() => {
    connection.log('listen');
    return () => connection.log('unlisten');
  }, [connection]);
  return <p>{`Topic: ${topic} (${connection.protocol})`}</p>;
}
